; ModuleID = 'testdata/cases/gaps/environment_walk.c'
source_filename = "testdata/cases/gaps/environment_walk.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

@environ = external global ptr, align 8
@.str = private unnamed_addr constant [5 x i8] c"PATH\00", align 1, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @skip(ptr noundef %0) #0 !dbg !17 {
  %2 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !23, !DIExpression(), !24)
  br label %3, !dbg !25

3:                                                ; preds = %8, %1
  %4 = load ptr, ptr %2, align 8, !dbg !26
  %5 = getelementptr inbounds ptr, ptr %4, i32 1, !dbg !26
  store ptr %5, ptr %2, align 8, !dbg !26
  %6 = load ptr, ptr %4, align 8, !dbg !27
  %7 = icmp ne ptr %6, null, !dbg !25
  br i1 %7, label %8, label %9, !dbg !25

8:                                                ; preds = %3
  br label %3, !dbg !28, !llvm.loop !29

9:                                                ; preds = %3
  %10 = load ptr, ptr %2, align 8, !dbg !31
  ret ptr %10, !dbg !32
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main(i32 noundef %0, ptr noundef %1) #0 !dbg !33 {
  %3 = alloca i32, align 4
  %4 = alloca ptr, align 8
  store i32 %0, ptr %3, align 4
    #dbg_declare(ptr %3, !37, !DIExpression(), !38)
  store ptr %1, ptr %4, align 8
    #dbg_declare(ptr %4, !39, !DIExpression(), !40)
  %5 = load ptr, ptr %4, align 8, !dbg !41
  %6 = call ptr @skip(ptr noundef %5), !dbg !42
  %7 = load ptr, ptr @environ, align 8, !dbg !43
  call void @MAYALIAS(ptr noundef %6, ptr noundef %7) #3, !dbg !44
  %8 = load ptr, ptr %4, align 8, !dbg !45
  %9 = call ptr @skip(ptr noundef %8), !dbg !46
  %10 = load ptr, ptr %9, align 8, !dbg !47
  %11 = load ptr, ptr @environ, align 8, !dbg !48
  %12 = load ptr, ptr %11, align 8, !dbg !49
  call void @MAYALIAS(ptr noundef %10, ptr noundef %12) #3, !dbg !50
  %13 = load ptr, ptr %4, align 8, !dbg !51
  %14 = getelementptr inbounds ptr, ptr %13, i64 0, !dbg !51
  %15 = load ptr, ptr %14, align 8, !dbg !51
  %16 = call ptr @getenv(ptr noundef @.str) #4, !dbg !52
  call void @NOALIAS(ptr noundef %15, ptr noundef %16) #3, !dbg !53
  ret i32 0, !dbg !54
}

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

declare void @NOALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: nounwind
declare ptr @getenv(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.ident = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 11, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "testdata/cases/gaps/environment_walk.c", directory: ".", checksumkind: CSK_MD5, checksum: "b6b1937f0a9361ad96079e36f9116022")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 40, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 5)
!7 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !8, splitDebugInlining: false, nameTableKind: None)
!8 = !{!0}
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!17 = distinct !DISubprogram(name: "skip", scope: !2, file: !2, line: 4, type: !18, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !22)
!18 = !DISubroutineType(types: !19)
!19 = !{!20, !20}
!20 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !21, size: 64)
!21 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !4, size: 64)
!22 = !{}
!23 = !DILocalVariable(name: "p", arg: 1, scope: !17, file: !2, line: 4, type: !20)
!24 = !DILocation(line: 4, column: 25, scope: !17)
!25 = !DILocation(line: 5, column: 3, scope: !17)
!26 = !DILocation(line: 5, column: 12, scope: !17)
!27 = !DILocation(line: 5, column: 10, scope: !17)
!28 = !DILocation(line: 5, column: 16, scope: !17)
!29 = distinct !{!29, !25, !28, !30}
!30 = !{!"llvm.loop.mustprogress"}
!31 = !DILocation(line: 6, column: 10, scope: !17)
!32 = !DILocation(line: 6, column: 3, scope: !17)
!33 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 8, type: !34, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !22)
!34 = !DISubroutineType(types: !35)
!35 = !{!36, !36, !20}
!36 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!37 = !DILocalVariable(name: "argc", arg: 1, scope: !33, file: !2, line: 8, type: !36)
!38 = !DILocation(line: 8, column: 14, scope: !33)
!39 = !DILocalVariable(name: "argv", arg: 2, scope: !33, file: !2, line: 8, type: !20)
!40 = !DILocation(line: 8, column: 27, scope: !33)
!41 = !DILocation(line: 9, column: 17, scope: !33)
!42 = !DILocation(line: 9, column: 12, scope: !33)
!43 = !DILocation(line: 9, column: 24, scope: !33)
!44 = !DILocation(line: 9, column: 3, scope: !33)
!45 = !DILocation(line: 10, column: 18, scope: !33)
!46 = !DILocation(line: 10, column: 13, scope: !33)
!47 = !DILocation(line: 10, column: 12, scope: !33)
!48 = !DILocation(line: 10, column: 26, scope: !33)
!49 = !DILocation(line: 10, column: 25, scope: !33)
!50 = !DILocation(line: 10, column: 3, scope: !33)
!51 = !DILocation(line: 11, column: 11, scope: !33)
!52 = !DILocation(line: 11, column: 20, scope: !33)
!53 = !DILocation(line: 11, column: 3, scope: !33)
!54 = !DILocation(line: 12, column: 1, scope: !33)
