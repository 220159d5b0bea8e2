; ModuleID = 'testdata/cases/gaps/self_pipe.c'
source_filename = "testdata/cases/gaps/self_pipe.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"

%struct.job = type { ptr }

@fds = dso_local global [2 x i32] zeroinitializer, align 4, !dbg !0
@job = dso_local global %struct.job zeroinitializer, align 8, !dbg !5
@data = dso_local global i32 0, align 4, !dbg !12

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @work(ptr noundef %0) #0 !dbg !25 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  store ptr %0, ptr %2, align 8
    #dbg_declare(ptr %2, !30, !DIExpression(), !31)
    #dbg_declare(ptr %3, !32, !DIExpression(), !34)
  store ptr null, ptr %3, align 8, !dbg !34
  %4 = load i32, ptr @fds, align 4, !dbg !35
  %5 = call i64 @read(i32 noundef %4, ptr noundef %3, i64 noundef 8), !dbg !37
  %6 = icmp eq i64 %5, 8, !dbg !38
  br i1 %6, label %7, label %9, !dbg !39

7:                                                ; preds = %1
  %8 = load ptr, ptr %3, align 8, !dbg !40
  call void @MAYALIAS(ptr noundef %8, ptr noundef @job) #3, !dbg !41
  br label %9, !dbg !41

9:                                                ; preds = %7, %1
  ret ptr null, !dbg !42
}

declare i64 @read(i32 noundef, ptr noundef, i64 noundef) #1

declare void @MAYALIAS(ptr noundef, ptr noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !43 {
  %1 = alloca i32, align 4
  %2 = alloca i64, align 8
  %3 = alloca ptr, align 8
  store i32 0, ptr %1, align 4
    #dbg_declare(ptr %2, !46, !DIExpression(), !50)
    #dbg_declare(ptr %3, !51, !DIExpression(), !52)
  store ptr @job, ptr %3, align 8, !dbg !52
  %4 = call i32 @pipe(ptr noundef @fds) #4, !dbg !53
  %5 = icmp ne i32 %4, 0, !dbg !53
  br i1 %5, label %6, label %7, !dbg !55

6:                                                ; preds = %0
  store i32 1, ptr %1, align 4, !dbg !56
  br label %13, !dbg !56

7:                                                ; preds = %0
  %8 = call i32 @pthread_create(ptr noundef %2, ptr noundef null, ptr noundef @work, ptr noundef null) #4, !dbg !57
  %9 = load i32, ptr getelementptr inbounds ([2 x i32], ptr @fds, i64 0, i64 1), align 4, !dbg !58
  %10 = call i64 @write(i32 noundef %9, ptr noundef %3, i64 noundef 8), !dbg !59
  %11 = load i64, ptr %2, align 8, !dbg !60
  %12 = call i32 @pthread_join(i64 noundef %11, ptr noundef null), !dbg !61
  br label %13, !dbg !62

13:                                               ; preds = %7, %6
  %14 = load i32, ptr %1, align 4, !dbg !62
  ret i32 %14, !dbg !62
}

; Function Attrs: nounwind
declare i32 @pipe(ptr noundef) #2

; Function Attrs: nounwind
declare i32 @pthread_create(ptr noundef, ptr noundef, ptr noundef, ptr noundef) #2

declare i64 @write(i32 noundef, ptr noundef, i64 noundef) #1

declare i32 @pthread_join(i64 noundef, ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nomerge }
attributes #4 = { nounwind }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!17, !18, !19, !20, !21, !22, !23}
!llvm.ident = !{!24}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "fds", scope: !2, file: !3, line: 6, type: !14, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, producer: "Debian clang version 19.1.7 (3~deb12u1)", isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "testdata/cases/gaps/self_pipe.c", directory: ".", checksumkind: CSK_MD5, checksum: "994251ac39a529dcea13f74a641af1d9")
!4 = !{!5, !0, !12}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(name: "job", scope: !2, file: !3, line: 5, type: !7, isLocal: false, isDefinition: true)
!7 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "job", file: !3, line: 5, size: 64, elements: !8)
!8 = !{!9}
!9 = !DIDerivedType(tag: DW_TAG_member, name: "data", scope: !7, file: !3, line: 5, baseType: !10, size: 64)
!10 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !11, size: 64)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !DIGlobalVariableExpression(var: !13, expr: !DIExpression())
!13 = distinct !DIGlobalVariable(name: "data", scope: !2, file: !3, line: 6, type: !11, isLocal: false, isDefinition: true)
!14 = !DICompositeType(tag: DW_TAG_array_type, baseType: !11, size: 64, elements: !15)
!15 = !{!16}
!16 = !DISubrange(count: 2)
!17 = !{i32 7, !"Dwarf Version", i32 5}
!18 = !{i32 2, !"Debug Info Version", i32 3}
!19 = !{i32 1, !"wchar_size", i32 4}
!20 = !{i32 8, !"PIC Level", i32 2}
!21 = !{i32 7, !"PIE Level", i32 2}
!22 = !{i32 7, !"uwtable", i32 2}
!23 = !{i32 7, !"frame-pointer", i32 2}
!24 = !{!"Debian clang version 19.1.7 (3~deb12u1)"}
!25 = distinct !DISubprogram(name: "work", scope: !3, file: !3, line: 7, type: !26, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!26 = !DISubroutineType(types: !27)
!27 = !{!28, !28}
!28 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!29 = !{}
!30 = !DILocalVariable(name: "unused", arg: 1, scope: !25, file: !3, line: 7, type: !28)
!31 = !DILocation(line: 7, column: 18, scope: !25)
!32 = !DILocalVariable(name: "j", scope: !25, file: !3, line: 8, type: !33)
!33 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !7, size: 64)
!34 = !DILocation(line: 8, column: 15, scope: !25)
!35 = !DILocation(line: 9, column: 12, scope: !36)
!36 = distinct !DILexicalBlock(scope: !25, file: !3, line: 9, column: 7)
!37 = !DILocation(line: 9, column: 7, scope: !36)
!38 = !DILocation(line: 9, column: 34, scope: !36)
!39 = !DILocation(line: 9, column: 7, scope: !25)
!40 = !DILocation(line: 9, column: 56, scope: !36)
!41 = !DILocation(line: 9, column: 47, scope: !36)
!42 = !DILocation(line: 10, column: 3, scope: !25)
!43 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 12, type: !44, scopeLine: 12, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !29)
!44 = !DISubroutineType(types: !45)
!45 = !{!11}
!46 = !DILocalVariable(name: "t", scope: !43, file: !3, line: 13, type: !47)
!47 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !48, line: 27, baseType: !49)
!48 = !DIFile(filename: "/usr/include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "", checksumkind: CSK_MD5, checksum: "735e3bf264ff9d8f5d95898b1692fbdb")
!49 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!50 = !DILocation(line: 13, column: 13, scope: !43)
!51 = !DILocalVariable(name: "j", scope: !43, file: !3, line: 13, type: !33)
!52 = !DILocation(line: 13, column: 28, scope: !43)
!53 = !DILocation(line: 14, column: 7, scope: !54)
!54 = distinct !DILexicalBlock(scope: !43, file: !3, line: 14, column: 7)
!55 = !DILocation(line: 14, column: 7, scope: !43)
!56 = !DILocation(line: 14, column: 18, scope: !54)
!57 = !DILocation(line: 15, column: 3, scope: !43)
!58 = !DILocation(line: 16, column: 9, scope: !43)
!59 = !DILocation(line: 16, column: 3, scope: !43)
!60 = !DILocation(line: 17, column: 16, scope: !43)
!61 = !DILocation(line: 17, column: 3, scope: !43)
!62 = !DILocation(line: 18, column: 1, scope: !43)
