; ModuleID = 'examples/frees.c'
source_filename = "examples/frees.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@fallback = dso_local global [6 x i8] c"guest\00", align 1, !dbg !0
@.str = private unnamed_addr constant [5 x i8] c"USER\00", align 1, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @user() #0 !dbg !22 {
  %1 = alloca ptr, align 8
    #dbg_declare(ptr %1, !27, !DIExpression(), !28)
  %2 = call ptr @getenv(ptr noundef @.str) #3, !dbg !29
  store ptr %2, ptr %1, align 8, !dbg !28
  %3 = load ptr, ptr %1, align 8, !dbg !30
  %4 = icmp ne ptr %3, null, !dbg !30
  br i1 %4, label %5, label %8, !dbg !30

5:                                                ; preds = %0
  %6 = load ptr, ptr %1, align 8, !dbg !31
  %7 = call noalias ptr @strdup(ptr noundef %6) #3, !dbg !32
  br label %9, !dbg !30

8:                                                ; preds = %0
  br label %9, !dbg !30

9:                                                ; preds = %8, %5
  %10 = phi ptr [ %7, %5 ], [ @fallback, %8 ], !dbg !30
  ret ptr %10, !dbg !33
}

; Function Attrs: nounwind
declare ptr @getenv(ptr noundef) #1

; Function Attrs: nounwind
declare noalias ptr @strdup(ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !34 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca ptr, align 8
  %6 = alloca [16 x i8], align 16
  %7 = alloca ptr, align 8
  %8 = alloca ptr, align 8
  %9 = alloca ptr, align 8
  store i32 0, ptr %3, align 4
  store i32 %0, ptr %4, align 4
    #dbg_declare(ptr %4, !39, !DIExpression(), !40)
  store ptr %1, ptr %5, align 8
    #dbg_declare(ptr %5, !41, !DIExpression(), !42)
    #dbg_declare(ptr %6, !43, !DIExpression(), !47)
    #dbg_declare(ptr %7, !48, !DIExpression(), !49)
  %10 = load i32, ptr %4, align 4, !dbg !50
  %11 = icmp slt i32 %10, 16, !dbg !51
  br i1 %11, label %12, label %14, !dbg !50

12:                                               ; preds = %2
  %13 = getelementptr inbounds [16 x i8], ptr %6, i64 0, i64 0, !dbg !52
  br label %18, !dbg !50

14:                                               ; preds = %2
  %15 = load i32, ptr %4, align 4, !dbg !53
  %16 = sext i32 %15 to i64, !dbg !53
  %17 = call noalias ptr @malloc(i64 noundef %16) #4, !dbg !54
  br label %18, !dbg !50

18:                                               ; preds = %14, %12
  %19 = phi ptr [ %13, %12 ], [ %17, %14 ], !dbg !50
  store ptr %19, ptr %7, align 8, !dbg !49
    #dbg_declare(ptr %8, !55, !DIExpression(), !56)
  %20 = load ptr, ptr %5, align 8, !dbg !57
  %21 = getelementptr inbounds ptr, ptr %20, i64 0, !dbg !57
  %22 = load ptr, ptr %21, align 8, !dbg !57
  %23 = call noalias ptr @strdup(ptr noundef %22) #3, !dbg !58
  store ptr %23, ptr %8, align 8, !dbg !56
    #dbg_declare(ptr %9, !59, !DIExpression(), !64)
  store ptr @free, ptr %9, align 8, !dbg !64
  %24 = load ptr, ptr %8, align 8, !dbg !65
  call void @free(ptr noundef %24) #3, !dbg !66
  %25 = call ptr @user(), !dbg !67
  call void @free(ptr noundef %25) #3, !dbg !68
  %26 = load ptr, ptr %9, align 8, !dbg !69
  %27 = load ptr, ptr %7, align 8, !dbg !70
  call void %26(ptr noundef %27), !dbg !69
  %28 = load i32, ptr %3, align 4, !dbg !71
  ret i32 %28, !dbg !71
}

; Function Attrs: nounwind allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

; Function Attrs: nounwind
declare void @free(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nounwind allocsize(0) }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}
!llvm.ident = !{!21}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "fallback", scope: !2, file: !3, line: 4, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "examples/frees.c", directory: ".", checksumkind: CSK_MD5, checksum: "7eef4a2cab3bd3b15946e7884e18fbdf")
!4 = !{!0, !5}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 7, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 40, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 5)
!11 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 48, elements: !12)
!12 = !{!13}
!13 = !DISubrange(count: 6)
!14 = !{i32 7, !"Dwarf Version", i32 5}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!22 = distinct !DISubprogram(name: "user", scope: !3, file: !3, line: 6, type: !23, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!23 = !DISubroutineType(types: !24)
!24 = !{!25}
!25 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !8, size: 64)
!26 = !{}
!27 = !DILocalVariable(name: "name", scope: !22, file: !3, line: 7, type: !25)
!28 = !DILocation(line: 7, column: 8, scope: !22)
!29 = !DILocation(line: 7, column: 15, scope: !22)
!30 = !DILocation(line: 8, column: 9, scope: !22)
!31 = !DILocation(line: 8, column: 23, scope: !22)
!32 = !DILocation(line: 8, column: 16, scope: !22)
!33 = !DILocation(line: 8, column: 2, scope: !22)
!34 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 11, type: !35, scopeLine: 11, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !26)
!35 = !DISubroutineType(types: !36)
!36 = !{!37, !37, !38}
!37 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!38 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !25, size: 64)
!39 = !DILocalVariable(name: "argc", arg: 1, scope: !34, file: !3, line: 11, type: !37)
!40 = !DILocation(line: 11, column: 14, scope: !34)
!41 = !DILocalVariable(name: "argv", arg: 2, scope: !34, file: !3, line: 11, type: !38)
!42 = !DILocation(line: 11, column: 27, scope: !34)
!43 = !DILocalVariable(name: "small", scope: !34, file: !3, line: 12, type: !44)
!44 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 128, elements: !45)
!45 = !{!46}
!46 = !DISubrange(count: 16)
!47 = !DILocation(line: 12, column: 7, scope: !34)
!48 = !DILocalVariable(name: "buffer", scope: !34, file: !3, line: 13, type: !25)
!49 = !DILocation(line: 13, column: 8, scope: !34)
!50 = !DILocation(line: 13, column: 17, scope: !34)
!51 = !DILocation(line: 13, column: 22, scope: !34)
!52 = !DILocation(line: 13, column: 29, scope: !34)
!53 = !DILocation(line: 13, column: 44, scope: !34)
!54 = !DILocation(line: 13, column: 37, scope: !34)
!55 = !DILocalVariable(name: "copy", scope: !34, file: !3, line: 14, type: !25)
!56 = !DILocation(line: 14, column: 8, scope: !34)
!57 = !DILocation(line: 14, column: 22, scope: !34)
!58 = !DILocation(line: 14, column: 15, scope: !34)
!59 = !DILocalVariable(name: "release", scope: !34, file: !3, line: 15, type: !60)
!60 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !61, size: 64)
!61 = !DISubroutineType(types: !62)
!62 = !{null, !63}
!63 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!64 = !DILocation(line: 15, column: 9, scope: !34)
!65 = !DILocation(line: 16, column: 7, scope: !34)
!66 = !DILocation(line: 16, column: 2, scope: !34)
!67 = !DILocation(line: 17, column: 7, scope: !34)
!68 = !DILocation(line: 17, column: 2, scope: !34)
!69 = !DILocation(line: 18, column: 2, scope: !34)
!70 = !DILocation(line: 18, column: 10, scope: !34)
!71 = !DILocation(line: 19, column: 1, scope: !34)
